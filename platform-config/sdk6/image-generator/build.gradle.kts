plugins {
    id("com.microej.gradle.jse-library")
}

microej {
    skippedCheckers = "readme,changelog,license"
}

sourceSets.main {
    java.setSrcDirs(listOf("../../imagegenerator/src/main/java"))
    resources.setSrcDirs(listOf("../../imagegenerator/src/main/resources"))
}

dependencies {
    implementation("com.microej.pack.ui:ui-pack:14.2.0") {
        artifact {
            name = "imageGenerator"
            extension = "jar"
        }
    }
}
