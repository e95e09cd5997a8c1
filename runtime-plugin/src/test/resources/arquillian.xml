<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            xsi:schemaLocation="http://jboss.org/schema/arquillian https://jboss.org/schema/arquillian/arquillian_1_0.xsd">
  <container qualifier="payara-micro" default="true">
    <configuration>
      <property name="microJar">target/runtime/payara-micro.jar</property>
      <property name="startupTimeoutInSeconds">480</property>
      <property name="outputToConsole">false</property>
      <!-- When this is false, the adapter adds the option nocluster, which cancels noHazelcast. -->
      <property name="clusterEnabled">true</property>
      <property name="extraMicroOptions">--noHazelcast --disablephonehome --prebootcommandfile src/test/resources/loopback.txt</property>
      <property name="cmdOptions">-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xms256m -Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS</property>
    </configuration>
  </container>
</arquillian>
