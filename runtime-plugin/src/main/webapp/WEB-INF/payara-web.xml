<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN"
  "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- Without this, Payara's older H2 and Jackson would win over the ones in the WAR. -->
  <class-loader delegate="false"/>
  <!-- No library holds a bean or a servlet, and scanning them is slow. -->
  <scanning-exclude>*</scanning-exclude>
</payara-web-app>
