package org.lzseq.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;

/** Scripts that stand in for Slurm, Docker and podman. They note what was asked for, and run the task in place. */
final class MockCluster {
    private static final String ENGINE = """
            [[ $1 == run ]] || exit 0
            while [[ $2 != /bin/bash ]]; do shift; done
            echo "$1" >>"${0%/*}/images"
            exec "${@:2}"
            """;

    /** The first job meets its time limit, and the second vanishes without a status. */
    private static final String SBATCH = """
            jobs=${0%/*}/jobs
            echo $(sed -En 's/^#SBATCH (-t|--mem) //p' "$1") >>"$jobs"
            job=$(wc -l <"$jobs")
            case $job in
              1) touch .command.begin && echo 140 >.exitcode ;;
              2) touch .command.begin ;;
              *) bash "$1" >.command.log 2>&1 ;;
            esac
            echo "Submitted batch job $job"
            """;

    private final Path bin;

    MockCluster(Path folder) throws IOException {
        bin = Files.createDirectory(folder.resolve("mocks"));
        Map<String, String> scripts =
                Map.of("docker", ENGINE, "podman", ENGINE, "sbatch", SBATCH, "squeue", "", "scancel", "");
        for (Map.Entry<String, String> script : scripts.entrySet()) {
            Path file = Files.writeString(bin.resolve(script.getKey()), "#!/usr/bin/env bash\n" + script.getValue());
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Returns a PATH that finds the scripts first. */
    String path() {
        return bin + ":" + System.getenv("PATH");
    }

    List<String> images() throws IOException {
        return Files.readAllLines(bin.resolve("images")).stream().distinct().toList();
    }

    /** Returns each job's time, if it asked for any, and memory. */
    List<String> jobs() throws IOException {
        return Files.readAllLines(bin.resolve("jobs"));
    }
}
