package dev.samovar.processor.service;

import dev.samovar.processor.MarkedErrors;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosticsTest {
  @TempDir Path folder;

  private void expect(String example) {
    MarkedErrors.expect(folder, Sources.in("p", example));
  }

  @Test
  void whatCannotBeAService() {
    expect(
        """
        class Example {
          @Service class Concrete {}
          //! @Service goes on an interface. Move the methods to one, and implement it here.
          @Service interface Generic<T> {}
          //! A service cannot have type parameters. Put @Service on an interface that extends this one with exact types.
          @Service private interface Hidden {}
          //! Generated code cannot reach this interface. Make it package-private or public.
          @Service sealed interface Closed { final class Only implements Closed {} }
          //! The generated client must implement this interface. Remove sealed.
          interface One { @Service interface Twin {} }
          interface Two { @Service interface Twin {} }
          //! p.Example.One.Twin is called "Twin" in messages too. Give one of them another name, with @Service("...").
        }
        """);
  }

  @Test
  void methods() {
    expect(
        """
        @Service interface Example {
          void save(String title);
          void save(int id);
          //! save is overloaded, but a call names only its method. Give each a name of its own, or make one a default method that calls the other.
          <T> T any();
          //! any has type parameters, so the receiver cannot know what to decode. Name exact types.
          Promise<String> later();
          //! A call suspends by itself, so return the value and not a Promise. A caller that must not wait wraps the call in Async.start.
          @Idempotent default void local() {}
          //! local has a body, so it runs in the caller and @Idempotent would do nothing. Remove one of them.
          @Deadline(millis = 0) void endless();
          //! No call may hang, so give @Deadline at least 1 ms.
          String toString();
          //! toString is a method of every object, which debuggers and collections call. Give it another name.
        }
        """);
  }

  @Test
  void aMethodInheritedTwice() {
    expect(
        """
        class Example {
          interface Open { @From(Caller.CONTENT_SCRIPT) void save(); }
          interface Shut { void save(); }
          @Service interface Both extends Open, Shut {}
          //! Both inherits save twice. Declare it again here, with the annotations that should hold.
          @Service interface Settled extends Open, Shut { void save(); }
        }
        """);
  }

  @Test
  void types() {
    expect(
        """
        @Service interface Example {
          record Plain(int number) {}
          Date when();
          //! Date has no codec. Use Instant, or name your own codec with @Json.With.
          void take(
            Plain plain,
            //! Plain has no codec. Annotate it with @Json.
            Progress<Object> first,
            //! Object has no codec. Use JsonValue for any JSON, or name your own codec with @Json.With.
            String... many);
            //! String[] has no codec: the only supported array is byte[]. Use List<String>.
          void doubles(Progress<String> a, Cancellation b,
            Progress<String> c,
            //! A method takes one Progress at most. Report a sealed interface through one.
            Cancellation d);
            //! A method takes one Cancellation at most. Remove this one.
          @SuppressWarnings("rawtypes") void raw(Progress progress);
          //! Progress is a raw type. Say what it reports, as in Progress<Integer>.
          @NotNull void nothing();
          //! nothing returns nothing, so @NotNull has nothing to check. Move it to a parameter.
        }
        """);
  }

  @Test
  void callers() {
    expect(
        """
        @Service @From(Caller.WEB_PAGE) interface Example {
        //! Web pages are let in only by origin. Write @From(origins = "https://example.com").
          void one();
          void two();
          @From(Caller.OTHER_EXTENSION) void anyExtension();
          //! Other extensions are let in only by id. Write @From(extensions = "<id>").
          @From(extensions = "*") void star();
          //! "*" is not an extension id, which is 32 letters from a to p. Copy it from chrome://extensions.
          @From(origins = "https://example.com/*") void path();
          //! "https://example.com/*" is not an origin. Write one like https://example.com, https://*.example.com or http://localhost:*, in lower case, with no path or default port.
          @From(origins = "https://example.com:443") void port();
          //! "https://example.com:443" is not an origin. Write one like https://example.com, https://*.example.com or http://localhost:*, in lower case, with no path or default port.
        }
        """);
  }

  @Test
  void exceptions() {
    expect(
        """
        @SuppressWarnings("serial") class Example {
          static class Mute extends Exception { Mute(String url) { super("Saved: " + url); } }
          static class Odd extends Exception { Date when; Odd(Date when) {} }
          //! Date has no codec. Use Instant, or name your own codec with @Json.With.
          static abstract class Vague extends Exception {}
          class Inner extends Exception {}
          private static class Hidden extends Exception {}
          static class Locked extends Exception { private Locked() {} }
          static class IOException extends Exception {}
          @Service interface Failing {
            void wide() throws Exception;
            //! Exception would send the details of every failure to every caller. Declare a narrower exception, or none: the rest arrive as RemoteFailureException.
            void mute() throws Mute;
            //! Mute cannot be sent: nothing gives back its constructor's url. Add a public method url(), or call the parameter message if it is the message.
            void odd() throws Odd, Mute;
            void vague() throws Vague;
            //! Vague is abstract, so the caller's side cannot make one. Declare its subclasses, or make it sealed.
            void inner() throws Inner;
            //! Inner is an inner class, so the caller's side cannot make one. Make it static.
            void hidden() throws Hidden;
            //! Hidden is out of the generated code's reach. Make it public.
            void locked() throws Locked;
            //! Locked has no constructor with which the caller's side can make it again. Make one public.
            void foreign() throws java.text.ParseException;
            //! ParseException has no constructor with which the caller's side can make it again. Declare an exception of your own.
            void twins() throws IOException, java.io.IOException;
            //! Two exceptions of Failing are called IOException, and only that name is sent. Rename one.
          }
        }
        """);
  }
}
