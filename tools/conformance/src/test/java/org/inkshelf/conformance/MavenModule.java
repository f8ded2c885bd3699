package org.inkshelf.conformance;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * A module of the build.
 *
 * @param uses the artifacts of ours that it names, in any scope
 * @param passesOn those of them that its users get too
 */
record MavenModule(String folder, String artifact, List<String> uses, List<String> passesOn) {
    private static final String OURS = "/project/dependencies/dependency[groupId='org.inkshelf']";

    /** By artifact. */
    static Map<String, MavenModule> all() {
        Map<String, MavenModule> modules = new LinkedHashMap<>();
        for (String folder : select(Project.ROOT.resolve("pom.xml"), "/project/modules/module")) {
            Path pom = Project.ROOT.resolve(folder).resolve("pom.xml");
            String artifact = select(pom, "/project/artifactId").get(0);
            modules.put(
                    artifact,
                    new MavenModule(
                            folder,
                            artifact,
                            select(pom, OURS + "/artifactId"),
                            select(pom, OURS + "[not(scope)]/artifactId")));
        }
        return modules;
    }

    private static List<String> select(Path pom, String path) {
        try {
            var document =
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(pom.toFile());
            var nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent().strip())
                    .toList();
        } catch (IOException | SAXException | ParserConfigurationException | XPathExpressionException e) {
            throw new IllegalStateException(pom.toString(), e);
        }
    }
}
