<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="https://jakarta.ee/xml/ns/jakartaee https://jakarta.ee/xml/ns/jakartaee/web-app_6_0.xsd"
         version="6.0">
  <display-name>Jointly</display-name>
  <request-character-encoding>UTF-8</request-character-encoding>
  <security-role>
    <role-name>jointly-administrator</role-name>
  </security-role>
  <security-role>
    <role-name>jointly-planner</role-name>
  </security-role>
  <security-role>
    <role-name>jointly-erp-client</role-name>
  </security-role>
</web-app>
