package dev.samovar.maven.internal.compile.teavm;

import dev.samovar.maven.internal.compile.EntryCompiler;
import dev.samovar.maven.internal.compile.Script;
import dev.samovar.maven.internal.problem.Problems;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.teavm.model.ClassReaderSource;
import org.teavm.parsing.substitution.DefaultSubstituteClassNameMapping;
import org.teavm.parsing.substitution.SubstituteClassNameMapping;

/** Compiles one entry point after another, each as if it were the first. */
public final class TeaVmCompiler implements EntryCompiler {
  private ParsedClasses parsed = new ParsedClasses(Map.of());

  /** Creates the one compiler of this class loader. */
  public TeaVmCompiler() {}

  @Override
  public Result compile(Job job) throws IOException {
    RecordedReads reads = new RecordedReads(job.classPath());
    Problems problems = new Problems();
    try (ProjectLoader loader = new ProjectLoader(job.project(), reads::note)) {
      SubstituteClassNameMapping mapping = DefaultSubstituteClassNameMapping.createWithSPI(loader);
      // The policies are all that has been read so far.
      Map<String, String> policyDigests = Map.copyOf(reads.digests());
      if (!parsed.suits(policyDigests)) {
        parsed = new ParsedClasses(policyDigests);
      }
      ClassReaderSource classes = parsed.source(job.classPath(), mapping, reads);
      Optional<Script> script =
          new Compilation(job.entry(), job.mode(), job.projectClasses())
              .run(classes, reads, loader, job.places(), problems);
      return new Result(script, problems, reads.digests());
    }
  }
}
