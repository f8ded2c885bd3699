plugins {
    id("com.microej.gradle.application") version "1.6.0" apply false
    id("com.microej.gradle.library") version "1.6.0" apply false
    id("com.microej.gradle.veeport") version "1.6.0" apply false
    id("com.microej.gradle.mock") version "1.6.0" apply false
    id("com.microej.gradle.mock-frontpanel") version "1.6.0" apply false
    id("com.microej.gradle.jse-library") version "1.6.0" apply false
}

allprojects {
    group = "org.inkshelf"
    version = "1.0.0"
}
