<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.unify</groupId>
    <artifactId>unify-parent</artifactId>
    <version>0.4.0</version>
  </parent>

  <artifactId>unify-types</artifactId>
  <name>unify-types</name>
  <description>Algorithm W for a small ML, built on unify-core.</description>

  <dependencies>
    <dependency>
      <groupId>dev.unify</groupId>
      <artifactId>unify-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The default size limit is promised to fit in this heap. -->
          <argLine>${test.jvm} -Xmx512m</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
