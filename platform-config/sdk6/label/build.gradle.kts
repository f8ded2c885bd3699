import com.microej.gradle.plugins.TestTarget

// The label's firmware and the on-target suite. -Pmain=CLASS picks another application, and -Ponboard tests on a board.
plugins {
    id("com.microej.gradle.application")
}

microej {
    applicationEntryPoint = providers.gradleProperty("main").getOrElse("org.inkshelf.microej.Main")
    architectureUsage = providers.gradleProperty("usage").getOrElse("eval")
    skippedCheckers = "readme,changelog,license,nullanalysis"
}

sourceSets.main {
    java.setSrcDirs(listOf("../../../src-adpaters"))
    java.include("org/inkshelf/example/**")
}

sourceSets.test {
    java.setSrcDirs(listOf("../../../src/test/java"))
}

dependencies {
    implementation(project(":inkshelf-microej"))
    implementation("ej.api:edc:1.3.7")
    implementation("ej.api:microui:3.6.0")
    microejVee(project(":vee-port"))
}

testing {
    suites {
        val test by getting(JvmTestSuite::class) {
            val onBoard = providers.gradleProperty("onboard").isPresent
            microej.useMicroejTestEngine(this, if (onBoard) TestTarget.EMB else TestTarget.SIM)
            dependencies {
                implementation(project())
                implementation(project(":inkshelf-microej"))
                implementation("ej.api:edc:1.3.7")
                implementation("ej.api:bon:1.4.4")
                implementation("ej.api:microui:3.6.0")
                implementation("ej.library.test:junit:1.12.0")
            }
            targets.all {
                testTask.configure {
                    val option = "microej.testsuite.properties."
                    systemProperty("microej.testsuite.timeout", "3600")
                    systemProperty(option + "testsuite.trace.timeout", "600")
                    if (onBoard) {
                        systemProperty(option + "deploy.bsp.microejscript", "true")
                        systemProperty(option + "microejtool.deploy.name", "deployToolBSPRun")
                        systemProperty(option + "testsuite.trace.ip", "localhost")
                        systemProperty(option + "testsuite.trace.port", "5555")
                    }
                }
            }
        }
    }
}
