package dev.samovar.dashboard.sync;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupInputTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "// Your web app's Firebase configuration\nconst firebaseConfig = {\r\n  apiKey: \"Ab_1-x\",\n  authDomain: \"a.test\",\n  projectId: \"my-library-4f\",\n};",
        "{\"projectId\":\"my-library-4f\",\"apiKey\":\"Ab_1-x\"}",
        "\uFEFFapiKey: ‘Ab_1-x’,\u00a0projectId: “my-library-4f”",
        "VITE_FIREBASE_API_KEY=Ab_1-x VITE_FIREBASE_PROJECT_ID='my-library-4f'"
      })
  void findsBothInAPastedConfiguration(String pasted) {
    assertThat(SetupInput.projectId(pasted)).isEqualTo("my-library-4f");
    assertThat(SetupInput.apiKey(pasted)).isEqualTo("Ab_1-x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"my-library", " my-library\t", "\"my-library\",", "projectId: 'my-library'"})
  void takesAnIdWithWhatWasCopiedAroundIt(String typed) {
    assertThat(SetupInput.projectId(typed)).isEqualTo("my-library");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "My Library", "MyLibrary", "a/../b", "a?b", "my-library.firebaseapp.test"})
  void refusesWhatIsNoProjectId(String typed) {
    assertThat(SetupInput.projectId(typed)).isNull();
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1:9099, http://127.0.0.1:9099",
    "http://LOCALHOST:8080/, http://localhost:8080",
    "localhost,",
    "127.0.0.1:99999,",
    "127.0.0.1:4000/auth,",
    "localhost.example.test:9099,",
    "http://127.0.0.1:9099@example.test:9099,"
  })
  void anEmulatorMustBeOnThisMachine(String typed, String origin) {
    assertThat(SetupInput.emulator(typed)).isEqualTo(origin);
  }

  @Test
  void withoutEmulatorsTheAddressesAreGoogles() {
    FirebaseProject firebase = new FirebaseProject("p", "k", null, null);

    assertThat(firebase.accountsUrl("signUp"))
        .isEqualTo("https://identitytoolkit.googleapis.com/v1/accounts:signUp?key=k");
    assertThat(firebase.tokenUrl()).isEqualTo("https://securetoken.googleapis.com/v1/token?key=k");
    assertThat(firebase.firestoreUrl(":commit"))
        .isEqualTo(
            "https://firestore.googleapis.com/v1/projects/p/databases/(default)/documents:commit");
    assertThat(firebase.origins())
        .containsExactly(
            "https://identitytoolkit.googleapis.com/*",
            "https://securetoken.googleapis.com/*",
            "https://firestore.googleapis.com/*");
  }
}
