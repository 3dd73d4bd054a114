<?xml version="1.0" encoding="UTF-8"?>
<network version="1.0">
  <networkStructure>
    <nodes><node id="1"/><node id="Zürich"/><node id="3"/></nodes>
    <links>
      <link id="L1"><source>1</source><target>Zürich</target><preInstalledModule><capacity>2.0</capacity></preInstalledModule></link>
      <link id="L2"><source>1</source><target>Zürich</target><preInstalledModule><capacity>2.0</capacity></preInstalledModule></link>
      <link id="L3"><source>Zürich</source><target>3</target><preInstalledModule><capacity>3.0</capacity></preInstalledModule></link>
      <link id="L4"><source>1</source><target>3</target><preInstalledModule><capacity>1.0</capacity></preInstalledModule></link>
      <link id="L5"><source>3</source><target>1</target><preInstalledModule><capacity>5.0</capacity></preInstalledModule></link>
    </links>
  </networkStructure>
</network>
