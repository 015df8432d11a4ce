package dev.samovar.maven.internal.check;

import dev.samovar.maven.internal.problem.SourceLine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.teavm.callgraph.CallGraphNode;
import org.teavm.dependency.DependencyInfo;
import org.teavm.dependency.MethodDependencyInfo;
import org.teavm.dependency.ValueDependencyInfo;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHierarchy;
import org.teavm.model.Instruction;
import org.teavm.model.MethodDescriptor;
import org.teavm.model.MethodReader;
import org.teavm.model.MethodReference;
import org.teavm.model.Program;
import org.teavm.model.TextLocation;
import org.teavm.model.ValueType;
import org.teavm.model.instructions.ConstructInstruction;
import org.teavm.model.instructions.GetFieldInstruction;
import org.teavm.model.instructions.InitClassInstruction;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Fills a {@link CodeGraph} from TeaVM's instructions and the types that it found for each
 * variable.
 */
final class GraphReader {
  private record Creation(MethodReference by, String type, @Nullable SourceLine at) {}

  private static final String EXPORTED = "$exported$";

  /** Each of these is a callback of its own, although one function of the bindings calls them. */
  private static final String SYNCHRONOUS = "dev.samovar.chrome.SynchronousListener";

  private final DependencyInfo analysis;
  private final ClassHierarchy hierarchy;
  private final Invocations written;
  private final CodeGraph graph;
  private final List<Creation> creations = new ArrayList<>();
  private final Map<String, Set<MethodReference>> chosenAtRunTime = new HashMap<>();
  private final Map<MethodReference, Optional<MethodReader>> resolved = new HashMap<>();

  GraphReader(DependencyInfo analysis, Invocations written, CodeGraph graph) {
    this.analysis = analysis;
    this.hierarchy = new ClassHierarchy(analysis.getClassSource());
    this.written = written;
    this.graph = graph;
  }

  void read() {
    analysis.getReachableMethods().stream()
        .filter(this::isUsed)
        .flatMap(method -> resolve(method).stream())
        .distinct()
        .sorted(Comparator.comparing(method -> method.getReference().toString()))
        .forEach(this::readMethod);
    for (Creation creation : creations) {
      for (MethodReference method : chosenAtRunTime.getOrDefault(creation.type(), Set.of())) {
        graph.add(creation.by(), method, creation.at());
      }
    }
    AccessLevelCalls.addTo(graph, written);
  }

  private void readMethod(MethodReader method) {
    MethodReference self = method.getReference();
    List<CallSite> sites = new ArrayList<>();
    graph.callSites.put(self, sites);
    readApis(method);
    if (!(method.getProgram() instanceof Program program)) {
      readNative(self);
      return;
    }
    Origin[] origins = Origin.ofVariables(program, method.parameterCount());
    for (BasicBlock block : program.getBasicBlocks()) {
      for (Instruction instruction : block) {
        SourceLine at = line(instruction.getLocation());
        if (instruction instanceof InvokeInstruction call) {
          CallSite site = new CallSite(targets(self, call), arguments(call, origins), at);
          sites.add(site);
          addEdges(self, call, site);
        } else if (instruction instanceof ConstructInstruction create) {
          creations.add(new Creation(self, create.getType(), at));
          initialise(self, create.getType(), at);
        } else if (instruction instanceof InitClassInstruction init) {
          initialise(self, init.getClassName(), at);
        } else if (instruction instanceof GetFieldInstruction read && read.getInstance() == null) {
          initialise(self, read.getField().getClassName(), at);
        }
      }
    }
  }

  private void readApis(MethodReader method) {
    MethodReference self = method.getReference();
    ApiFinder.declaredBy(method).ifPresent(api -> graph.apis.put(self, api));
    for (Invocations.Written call : written.in(self)) {
      MethodReader target = written.declaration(call);
      if (target != null) {
        ApiFinder.declaredBy(target)
            .or(() -> ApiFinder.dom(self, target, graph))
            .ifPresent(
                api -> {
                  graph.apis.put(target.getReference(), api);
                  graph.add(self, target.getReference(), line(call.at()));
                });
      }
    }
  }

  /** Native code has no instructions, but TeaVM knows what it calls back. */
  private void readNative(MethodReference self) {
    CallGraphNode node = analysis.getCallGraph().getNode(self);
    if (node != null) {
      node.getCallSites().stream()
          .flatMap(site -> site.getCalledMethods().stream())
          .map(CallGraphNode::getMethod)
          .filter(this::isUsed)
          .forEach(target -> graph.add(self, target, null));
    }
  }

  private void addEdges(MethodReference self, InvokeInstruction call, CallSite site) {
    String owner = self.getClassName();
    if (self.getName().contains(EXPORTED) && call.getMethod().getClassName().equals(owner)) {
      // This is the wrapper through which JavaScript calls an object of the owner.
      resolve(call.getMethod())
          .map(MethodReader::getReference)
          .ifPresent(
              target -> {
                graph.callbacks.computeIfAbsent(owner, key -> new ArrayList<>()).add(target);
                chosenAtRunTime(owner).addAll(List.of(self, target));
              });
      return;
    }
    boolean callsListener =
        site.isVirtual()
            && !graph.isProject(owner)
            && hierarchy.isSuperType(SYNCHRONOUS, call.getMethod().getClassName(), false);
    boolean isOnly = site.methods().size() == 1;
    site.targets()
        .forEach(
            (receiver, target) -> {
              if (callsListener) {
                graph.callbacks.computeIfAbsent(receiver, key -> new ArrayList<>()).add(target);
              }
              boolean callsBack =
                  CodeGraph.isLambda(receiver)
                      || (graph.isProject(receiver) && !graph.isProject(owner));
              if (isOnly && !callsBack) {
                graph.add(self, target, site.at());
              } else {
                chosenAtRunTime(receiver).add(target);
              }
            });
    if (call.getInstance() == null) {
      initialise(self, call.getMethod().getClassName(), site.at());
    }
  }

  private Map<String, MethodReference> targets(MethodReference self, InvokeInstruction call) {
    MethodReference named = call.getMethod();
    if (call.getInstance() == null || call.getType() != InvocationType.VIRTUAL) {
      return Map.of(
          CallSite.NOT_VIRTUAL, resolve(named).map(MethodReader::getReference).orElse(named));
    }
    Map<String, MethodReference> targets = new TreeMap<>();
    ValueDependencyInfo receiver =
        analysis.getMethod(self).getVariable(call.getInstance().getIndex());
    for (ValueType type : receiver == null ? new ValueType[0] : receiver.getTypes()) {
      String className =
          type instanceof ValueType.Object object ? object.getClassName() : "java.lang.Object";
      if (hierarchy.isSuperType(named.getClassName(), className, false)) {
        resolve(new MethodReference(className, named.getDescriptor()))
            .map(MethodReader::getReference)
            .filter(this::isUsed)
            .ifPresent(target -> targets.put(className, target));
      }
    }
    return targets;
  }

  private static List<Origin> arguments(InvokeInstruction call, Origin[] origins) {
    List<Origin> arguments = new ArrayList<>();
    arguments.add(
        call.getInstance() == null ? Origin.UNKNOWN : origins[call.getInstance().getIndex()]);
    call.getArguments().forEach(argument -> arguments.add(origins[argument.getIndex()]));
    return arguments;
  }

  private void initialise(MethodReference by, String className, @Nullable SourceLine at) {
    MethodReference initialiser =
        new MethodReference(className, new MethodDescriptor("<clinit>", ValueType.VOID));
    if (!className.equals(by.getClassName()) && isUsed(initialiser)) {
      graph.add(by, initialiser, at);
    }
  }

  private Set<MethodReference> chosenAtRunTime(String className) {
    return chosenAtRunTime.computeIfAbsent(className, key -> new LinkedHashSet<>());
  }

  private boolean isUsed(MethodReference method) {
    MethodDependencyInfo dependency = analysis.getMethod(method);
    return dependency != null && dependency.isUsed();
  }

  private Optional<MethodReader> resolve(MethodReference method) {
    return resolved.computeIfAbsent(
        method,
        key ->
            Optional.ofNullable(hierarchy.resolve(key))
                .or(() -> Optional.ofNullable(analysis.getClassSource().resolve(key))));
  }

  static @Nullable SourceLine line(@Nullable TextLocation location) {
    return location == null || location.getFileName() == null
        ? null
        : new SourceLine(location.getFileName(), Math.max(0, location.getLine()));
  }
}
