package dev.samovar.processor.service;

import dev.samovar.processor.json.Supertypes;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;

/**
 * Warns of the validation annotations around a service that its stubs do not check.
 *
 * <p>Stubs check a method as the service declares or inherits it. Declaring it again is the way to
 * change its annotations, so those of the overridden method are reported and not added.
 */
final class ServiceConstraints {
  private ServiceConstraints() {}

  static boolean isService(TypeElement type) {
    return Site.find(type, Library.SERVICE) != null;
  }

  /** Looks through a service that has been read, its parents and its exceptions. */
  static void audit(Site site, Model service) {
    for (Model.Method method : service.methods()) {
      includeOtherDeclarations(site, method.element(), service.type());
    }
    site.audit.includeType(service.type(), ServiceConstraints::inService);
    for (Model.Thrown thrown : service.exceptions()) {
      site.audit.includeType(
          thrown.type(),
          declaration ->
              "An exception is sent as the parameters of its fullest constructor, and its message"
                  + " is free text. Move it to another of those parameters.");
    }
    site.audit.report();
  }

  /** Looks through the methods with which the site's type implements services. */
  static void auditImplementation(Site site) {
    for (TypeElement service : Supertypes.lineage(site.service)) {
      if (isService(service)) {
        for (ExecutableElement method : ServiceReader.methodsOf(service, site.elements)) {
          if (method.getModifiers().contains(Modifier.ABSTRACT)) {
            includeOtherDeclarations(site, method, service);
          }
        }
      }
    }
    site.audit.report();
  }

  /** The service's own parents are looked through once, with the service. */
  private static void includeOtherDeclarations(
      Site site, ExecutableElement checked, TypeElement service) {
    List<TypeElement> ofService = Supertypes.lineage(service);
    String advice =
        "Calls are checked as " + service.getSimpleName() + " declares them. Write it there too.";
    for (TypeElement type : Supertypes.lineage(site.service)) {
      if (!service.equals(site.service) && ofService.contains(type)) {
        continue;
      }
      for (ExecutableElement other : ElementFilter.methodsIn(type.getEnclosedElements())) {
        if (!other.equals(checked)
            && other.getSimpleName().equals(checked.getSimpleName())
            && site.types.isSubsignature(signature(site, other), signature(site, checked))) {
          site.audit.settleRepeats(other, checked);
          site.audit.include(other, declaration -> advice);
        }
      }
    }
  }

  private static ExecutableType signature(Site site, ExecutableElement method) {
    return (ExecutableType) site.types.asMemberOf((DeclaredType) site.service.asType(), method);
  }

  private static String inService(Element declaration) {
    Element member =
        declaration.getEnclosingElement() instanceof ExecutableElement method
            ? method
            : declaration;
    if (member instanceof ExecutableElement && !member.getModifiers().contains(Modifier.ABSTRACT)) {
      return "A method with a body runs in the caller, and no stub sees it. Check it in the body.";
    }
    return "Stubs check only the arguments, results and reports that generated codecs encode. Move"
        + " it to one of those, or check it in the implementation.";
  }
}
