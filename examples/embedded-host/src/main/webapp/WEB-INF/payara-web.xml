<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE payara-web-app PUBLIC "-//Payara.fish//DTD Payara Server 4 Servlet 3.0//EN"
  "https://docs.payara.fish/schemas/payara-web-app_4.dtd">
<payara-web-app>
  <!-- Jointly needs the H2 and Jackson in this WAR, not Payara's older ones. -->
  <class-loader delegate="false"/>
  <!-- Of the libraries, only Jointly's CDI jar holds beans. -->
  <scanning-exclude>*</scanning-exclude>
  <scanning-include>jointly-plugin*</scanning-include>
</payara-web-app>
