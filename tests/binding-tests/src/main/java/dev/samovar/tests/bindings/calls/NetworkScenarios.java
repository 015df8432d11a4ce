package dev.samovar.tests.bindings.calls;

import static java.util.Objects.requireNonNull;

import dev.samovar.chrome.Async;
import dev.samovar.chrome.Chrome;
import dev.samovar.chrome.ChromeException;
import dev.samovar.chrome.declarativenetrequest.DeclarativeNetRequestApi;
import dev.samovar.chrome.declarativenetrequest.HeaderOperation;
import dev.samovar.chrome.declarativenetrequest.MatchedRuleInfoDebug;
import dev.samovar.chrome.declarativenetrequest.ModifyHeaderInfo;
import dev.samovar.chrome.declarativenetrequest.ResourceType;
import dev.samovar.chrome.declarativenetrequest.Rule;
import dev.samovar.chrome.declarativenetrequest.RuleAction;
import dev.samovar.chrome.declarativenetrequest.RuleActionType;
import dev.samovar.chrome.declarativenetrequest.RuleCondition;
import dev.samovar.chrome.declarativenetrequest.UpdateRuleOptions;
import dev.samovar.chrome.events.UrlFilter;
import dev.samovar.chrome.extensiontypes.FrameType;
import dev.samovar.chrome.fetch.Fetch;
import dev.samovar.chrome.fetch.FetchException;
import dev.samovar.chrome.webnavigation.GetAllFramesDetails;
import dev.samovar.chrome.webnavigation.OnCommittedDetails;
import dev.samovar.chrome.webrequest.BlockingResponse;
import dev.samovar.chrome.webrequest.OnAuthRequiredOptions;
import dev.samovar.chrome.webrequest.OnBeforeRequestDetails;
import dev.samovar.chrome.webrequest.OnBeforeRequestOptions;
import dev.samovar.chrome.webrequest.RequestFilter;
import java.util.Arrays;
import java.util.List;
import org.teavm.jso.typedarrays.ArrayBuffer;
import org.teavm.jso.typedarrays.Int8Array;

/** Requests and navigations: filters, extra parameters and rules. */
final class NetworkScenarios {
  private NetworkScenarios() {}

  static void addTo(Suite suite) {
    suite.add(
        "webRequest: the filter picks requests, and extraInfoSpec adds an ArrayBuffer",
        NetworkScenarios::requestBodies);
    suite.add(
        "webRequest: a listener awaits, then answers a challenge",
        t -> {
          t.closing(
              Chrome.webRequest()
                  .onAuthRequired()
                  .addListener(
                      (details, answer) -> {
                        Async.sleep(10);
                        requireNonNull(answer).accept(credentials("late"));
                      },
                      RequestFilter.create(List.of("*://*/late/*")),
                      List.of(OnAuthRequiredOptions.ASYNC_BLOCKING)));
          t.equal(Chrome.tabs().get(t.openTab("/late/secret")).await().title(), "late:sesame");
        });
    suite.add(
        "webRequest: a synchronous listener's result reaches Chrome",
        t -> {
          t.closing(
              Chrome.webRequest()
                  .onAuthRequired()
                  .addSynchronousListener(
                      (details, unused) -> credentials("prompt"),
                      RequestFilter.create(List.of("*://*/prompt/*")),
                      List.of(OnAuthRequiredOptions.BLOCKING)));
          t.equal(Chrome.tabs().get(t.openTab("/prompt/secret")).await().title(), "prompt:sesame");
        });
    suite.add(
        "webRequest: a bad filter is refused with Chrome's text",
        t ->
            t.contains(
                t.fails(
                        ChromeException.class,
                        () ->
                            Chrome.webRequest()
                                .onCompleted()
                                .addListener(details -> {}, RequestFilter.create(noUrls())))
                    .getMessage(),
                "chrome.webRequest.onCompleted: "));
    suite.add(
        "webNavigation: a URL filter picks navigations",
        t -> {
          Inbox<OnCommittedDetails> commits = new Inbox<>();
          t.closing(
              Chrome.webNavigation()
                  .onCommitted()
                  .addListener(commits::add, List.of(UrlFilter.create().queryEquals("wanted"))));
          t.openTab("/page?unwanted");
          int tab = t.openTab("/page?wanted");
          OnCommittedDetails commit = commits.next();
          t.equal(commit.tabId(), tab);
          t.equal(commit.frameType(), FrameType.OUTERMOST_FRAME);
          t.equal(
              requireNonNull(
                      Chrome.webNavigation().getAllFrames(GetAllFramesDetails.create(tab)).await())
                  .get(0)
                  .url(),
              t.url("/page?wanted"));
        });
    suite.add(
        "declarativeNetRequest: rules block a request and change a header",
        NetworkScenarios::rules);
  }

  private static BlockingResponse credentials(String user) {
    return BlockingResponse.create()
        .authCredentials(BlockingResponse.AuthCredentials.create(user, "sesame"));
  }

  @SuppressWarnings("NullAway") // What a careless caller passes.
  private static List<String> noUrls() {
    return null;
  }

  private static void requestBodies(Trial t) {
    Inbox<OnBeforeRequestDetails> plain = new Inbox<>();
    Inbox<OnBeforeRequestDetails> full = new Inbox<>();
    RequestFilter filter = RequestFilter.create(List.of("*://*/header?wanted"));
    t.closing(Chrome.webRequest().onBeforeRequest().addListener(plain::add, filter));
    t.closing(
        Chrome.webRequest()
            .onBeforeRequest()
            .addListener(full::add, filter, List.of(OnBeforeRequestOptions.REQUEST_BODY)));
    // Chrome starts to watch requests a moment after the first listener is added.
    t.eventually(
        () -> {
          post(t.url("/header?unwanted"));
          post(t.url("/header?wanted"));
          return full.unread().isEmpty();
        },
        false);

    t.equal(plain.next().requestBody(), null);
    OnBeforeRequestDetails details = full.next();
    t.equal(details.url(), t.url("/header?wanted"));
    ArrayBuffer bytes = requireNonNull(requireNonNull(details.requestBody()).raw()).get(0).bytes();
    t.equal(Arrays.toString(new Int8Array(requireNonNull(bytes)).copyToJavaArray()), "[1, -2, 3]");
  }

  private static void post(String url) {
    Fetch.post(url).body("application/octet-stream", new byte[] {1, -2, 3}).send().await();
  }

  private static void rules(Trial t) {
    Rule block =
        Rule.create(
            1,
            RuleCondition.create().urlFilter("?blocked"),
            RuleAction.create(RuleActionType.BLOCK));
    Rule header =
        Rule.create(
            2,
            RuleCondition.create()
                .urlFilter("/header")
                .resourceTypes(List.of(ResourceType.XMLHTTPREQUEST)),
            RuleAction.create(RuleActionType.MODIFY_HEADERS)
                .requestHeaders(
                    List.of(
                        ModifyHeaderInfo.create("X-Tea", HeaderOperation.SET).value("sencha"))));
    DeclarativeNetRequestApi api = Chrome.declarativeNetRequest();
    Inbox<MatchedRuleInfoDebug> matches = new Inbox<>();
    t.closing(api.onRuleMatchedDebug().addListener(matches::add));
    api.updateSessionRules(UpdateRuleOptions.create().addRules(List.of(block, header))).await();
    t.closing(
        () ->
            api.updateSessionRules(UpdateRuleOptions.create().removeRuleIds(List.of(1, 2)))
                .await());

    t.eventually(() -> Fetch.get(t.url("/header")).send().await().text(), "sencha");
    t.fails(FetchException.class, () -> Fetch.get(t.url("/page?blocked")).send().await());
    t.equal(
        matches.next(it -> it.rule().ruleId() == 1).rule().rulesetId(),
        DeclarativeNetRequestApi.SESSION_RULESET_ID);
    t.equal(api.getSessionRules().await().get(1).action().type(), RuleActionType.MODIFY_HEADERS);
    t.equal(
        t.fails(
                ChromeException.class,
                () ->
                    api.updateSessionRules(UpdateRuleOptions.create().addRules(List.of(block)))
                        .await())
            .reason(),
        "Rule with id 1 does not have a unique ID.");
  }
}
