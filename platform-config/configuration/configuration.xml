<?xml version="1.0" encoding="UTF-8"?>
<project name="inkshelf-configuration">
  <import file="build/platform/platform.ant"/>
</project>
