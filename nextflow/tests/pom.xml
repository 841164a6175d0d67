<?xml version="1.0" encoding="UTF-8"?>
<!-- The Nextflow engine that the tests run. It has its own POM, so that it never meets lzseq's class path. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.lzseq</groupId>
  <artifactId>lzseq-test-engine</artifactId>
  <version>1</version>

  <dependencies>
    <dependency>
      <groupId>io.nextflow</groupId>
      <artifactId>nextflow</artifactId>
      <version>25.04.4</version>
      <!-- This release names a lib-trace and an nf-lang that cannot be resolved beside it. -->
      <exclusions>
        <exclusion>
          <groupId>io.seqera</groupId>
          <artifactId>lib-trace</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.nextflow</groupId>
      <artifactId>nf-lang</artifactId>
      <version>25.04.0</version>
    </dependency>
  </dependencies>
</project>
