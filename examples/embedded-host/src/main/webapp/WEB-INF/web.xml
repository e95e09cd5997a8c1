<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Purchasing</web-resource-name>
      <url-pattern>/purchasing/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>jointly-administrator</role-name>
      <role-name>jointly-planner</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>BASIC</auth-method>
  </login-config>
  <security-role>
    <role-name>jointly-administrator</role-name>
  </security-role>
  <security-role>
    <role-name>jointly-planner</role-name>
  </security-role>
</web-app>
