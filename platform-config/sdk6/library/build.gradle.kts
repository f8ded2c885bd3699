// All that an application depends on: the firmware library and the MicroUI adapter.
plugins {
    id("com.microej.gradle.library")
}

microej {
    skippedCheckers = "readme,changelog,license,nullanalysis"
}

sourceSets.main {
    java.setSrcDirs(listOf("../../../src/main/java", "../../../src-adpaters"))
    java.exclude("org/inkshelf/bare/**", "org/inkshelf/example/**")
    resources.setSrcDirs(listOf("../../../src/main/resources"))
}

dependencies {
    implementation("ej.api:edc:1.3.7")
    implementation("ej.api:bon:1.4.4")
    implementation("ej.api:sni:1.4.4")
    implementation("ej.api:microui:3.6.0")
}
