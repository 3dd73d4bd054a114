package org.msn.maven.internal;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.msn.dsl.internal.batch.ModelBatch;

/** Reports the errors and warnings of the models, and computes nothing. An error fails the build. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
public final class CheckMojo extends ModelsMojo {
    @Override
    void process(List<Path> paths, ModelBatch batch) {
        paths.forEach(batch::load);
        getLog().info("Checked " + paths.size() + (paths.size() == 1 ? " model" : " models"));
    }
}
