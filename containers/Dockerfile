# From the top of a checkout: docker build -f containers/Dockerfile -t localhost/lzseq:0.1.0 .
ARG BASE=debian:bookworm-slim

FROM ${BASE} AS build
# Java's packages need the folder that slim images leave out. jlink strips with binutils.
RUN mkdir -p /usr/share/man/man1 \
 && apt-get update \
 && apt-get install -y --no-install-recommends openjdk-17-jdk-headless maven binutils
WORKDIR /source
COPY pom.xml LICENSE THIRD-PARTY-NOTICES.txt ./
COPY .mvn .mvn
COPY src/main src/main
ARG MAVEN_FLAGS=
RUN mvn -B -q ${MAVEN_FLAGS} -Dquick -Dmaven.test.skip package
RUN modules=$(jdeps --multi-release 17 --ignore-missing-deps --print-module-deps target/lzseq.jar) \
 && jlink --add-modules "$modules" --strip-debug --no-header-files --no-man-pages --compress 2 --output /opt/java \
 && /opt/java/bin/java -Xshare:dump >/dev/null \
 && cp -L /usr/share/doc/openjdk-17-jre-headless/copyright /opt/java/legal/copyright

FROM ${BASE}
LABEL org.opencontainers.image.title="lzseq" \
      org.opencontainers.image.description="An LZ78 self-index for genomes and protein sets" \
      org.opencontainers.image.licenses="MIT"
# Nextflow measures its tasks with ps.
RUN apt-get update \
 && apt-get install -y --no-install-recommends procps \
 && apt-get clean \
 && rm -rf /var/lib/apt/lists/*
COPY --from=build /opt/java /opt/java
COPY --from=build /source/target/lzseq.jar /opt/lzseq/lib/
COPY bin /opt/lzseq/bin
COPY LICENSE THIRD-PARTY-NOTICES.txt /opt/lzseq/
ENV JAVA_HOME=/opt/java
# The first run writes the class-data archive, which a read-only container could not. The heap is given so that
# the archive does not depend on the memory of the machine that builds the image.
RUN ln -s /opt/lzseq/bin/lzseq /usr/local/bin/lzseq \
 && JAVA_OPTS=-Xmx1g lzseq --version \
 && test -s /opt/lzseq/lib/lzseq-*.jsa \
 && chmod -R a+rX /opt/lzseq
# No ENTRYPOINT: workflow engines start a shell in the image.
CMD ["lzseq", "--help"]
