<?xml version="1.0" encoding="UTF-8"?>
<microui>
  <display name="DISPLAY"/>
  <fonts>
    <font file="resources/fonts/system.ejf"/>
  </fonts>
</microui>
