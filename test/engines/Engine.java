import java.io.IOException;
import org.camunda.bpm.engine.ProcessEngineConfiguration;
import org.camunda.bpm.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.camunda.bpm.engine.rest.security.auth.ProcessEngineAuthenticationFilter;
import org.camunda.bpm.engine.rest.security.auth.impl.HttpBasicAuthenticationProvider;
import org.camunda.bpm.container.RuntimeContainerDelegate;
import org.camunda.spin.plugin.impl.SpinProcessEnginePlugin;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;

@EnableAutoConfiguration
public class Engine {
  @Bean
  public FilterRegistrationBean<ProcessEngineAuthenticationFilter> login() {
    var login = new FilterRegistrationBean<>(new ProcessEngineAuthenticationFilter());
    login.addInitParameter("authentication-provider", HttpBasicAuthenticationProvider.class.getName());
    login.addUrlPatterns("/engine-rest/*");
    return login;
  }

  public static void main(String[] arguments) throws IOException {
    var context = SpringApplication.run(Engine.class, arguments);
    var settings = context.getEnvironment();
    for (var level : settings.getProperty("history-levels", String[].class)) {
      var engine = withHistory(level).buildProcessEngine();
      var account = engine.getIdentityService().newUser(settings.getProperty("camunda.bpm.admin-user.id"));
      account.setPassword(settings.getProperty("camunda.bpm.admin-user.password"));
      engine.getIdentityService().saveUser(account);
      RuntimeContainerDelegate.INSTANCE.get().registerProcessEngine(engine);
    }
    System.out.println("Listening on " + settings.getProperty("local.server.port"));
    // The launcher holds the other end, so the engine does not outlive it even if it is killed.
    System.in.readAllBytes();
    System.exit(0);
  }

  /** A further engine, at /engine-rest/engine/{level}. It starts far sooner than another JVM. */
  static ProcessEngineConfiguration withHistory(String level) {
    var engine = new StandaloneInMemProcessEngineConfiguration();
    engine.setProcessEngineName(level);
    engine.setJdbcUrl("jdbc:h2:mem:" + level + ";DB_CLOSE_DELAY=-1");
    engine.setHistory(level);
    engine.setQueryMaxResultsLimit(1000);
    engine.getProcessEnginePlugins().add(new SpinProcessEnginePlugin());
    return engine;
  }
}
