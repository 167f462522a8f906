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

  <artifactId>unify-core</artifactId>
  <name>unify-core</name>
  <description>Terms, substitutions, the unifier and the incremental solver.</description>

  <dependencies>
    <!-- Only dev.unify.testing needs it, and only in the tests of those who use that package. -->
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik-api</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <!-- Small cases now take the paths that are meant for large terms. -->
            <id>least-thresholds</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/UnifierLawsTest.java</include>
                <include>**/reference/*Test.java</include>
                <include>**/theory/*Test.java</include>
              </includes>
              <excludes>
                <exclude>**/*ScaleTest.java</exclude>
              </excludes>
              <reportNameSuffix>least-thresholds</reportNameSuffix>
              <systemPropertyVariables>
                <dev.unify.leastThresholds>true</dev.unify.leastThresholds>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>pit</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <threads>2</threads>
              <mutationThreshold>85</mutationThreshold>
              <timeoutConstant>1500</timeoutConstant>
              <!-- These take seconds each, and would run again for every mutant. -->
              <excludedTestClasses>
                <class>*ScaleTest</class>
              </excludedTestClasses>
              <jvmArgs>
                <arg>-Xmx1g</arg>
                <arg>-Djqwik.database=</arg>
                <arg>-Djqwik.shrinking.default=OFF</arg>
              </jvmArgs>
              <outputFormats>
                <format>HTML</format>
                <format>CSV</format>
              </outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
