plugins {
    id("com.microej.gradle.veeport")
}

microej {
    skippedCheckers = "readme,changelog,license"
}

dependencies {
    microejArchitecture("com.microej.architecture.CM4.CM4hardfp_GCC48:flopi4G25:8.2.0")
    microejPack("com.microej.architecture.CM4.CM4hardfp_GCC48:flopi4G25-ui-pack:14.2.0")
    microejFrontPanel(project(":front-panel"))
    microejMock(project(":mock"))
    microejTool(project(":imageGeneratorInkshelf"))
}
