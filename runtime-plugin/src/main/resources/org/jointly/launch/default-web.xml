<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces Payara's defaults, which would start JSP and Faces. Jointly uses neither. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <!-- Unused, but Payara's web container fails to start without it. -->
  <login-config>
    <auth-method>BASIC</auth-method>
  </login-config>
</web-app>
