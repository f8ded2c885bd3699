<?xml version="1.0" encoding="UTF-8"?>
<frontpanel xmlns="https://developer.microej.com" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="https://developer.microej.com .widget.xsd">
  <!-- The skin has room for every panel in every rotation. platform-config/configure sets the size. -->
  <device name="ShelfLabel" skin="label.png">
    <ej.fp.widget.Display x="20" y="20" width="296" height="128" extensionClass="org.inkshelf.frontpanel.InkDisplayExtension"
        bufferPolicyClass="ej.fp.widget.display.buffer.SingleBufferPolicy"
        refreshStrategyClass="ej.fp.widget.display.brs.SingleRefreshStrategy"/>
  </device>
</frontpanel>
