<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0" metadata-complete="true">

  <context-param>
    <param-name>database</param-name>
    <!-- Tomcat fills this in from -Dagent.database=FILE. -->
    <param-value>${agent.database}</param-value>
  </context-param>
  <context-param>
    <param-name>logs</param-name>
    <param-value>${agent.logs}</param-value>
  </context-param>

  <servlet>
    <servlet-name>agents</servlet-name>
    <servlet-class>io.agentdashboard.servlet.DashboardServlet</servlet-class>
    <init-param>
      <param-name>factory</param-name>
      <param-value>com.example.war.AgentsDashboard</param-value>
    </init-param>
    <load-on-startup>1</load-on-startup>
    <async-supported>true</async-supported>
  </servlet>
  <servlet-mapping>
    <servlet-name>agents</servlet-name>
    <url-pattern>/ops/agents/*</url-pattern>
  </servlet-mapping>

  <listener>
    <listener-class>com.example.war.TeamDashboard</listener-class>
  </listener>
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>team</web-resource-name>
      <url-pattern>/team/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>**</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>BASIC</auth-method>
  </login-config>
</web-app>
