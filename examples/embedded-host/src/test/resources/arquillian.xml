<?xml version="1.0" encoding="UTF-8"?>
<arquillian xmlns="http://jboss.org/schema/arquillian">
  <container qualifier="payara-micro" default="true">
    <configuration>
      <property name="microJar">target/payara-micro.jar</property>
      <property name="startupTimeoutInSeconds">480</property>
      <!-- False would make the adapter pass an option that cancels noHazelcast and opens a socket. -->
      <property name="clusterEnabled">true</property>
      <property name="extraMicroOptions">--noHazelcast --disablephonehome --prebootcommandfile target/test-classes/loopback.txt</property>
      <property name="cmdOptions">-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.io.tmpdir=target -Dorg.glassfish.startupThreadPolicy=USE_NO_THREADS</property>
    </configuration>
  </container>
</arquillian>
