<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-qp-explorer-session">
    <comment>QP Explorer session</comment>
    <sub-class-of type="application/json"/>
    <icon name="qp-explorer"/>
    <glob pattern="*.qpx"/>
  </mime-type>
</mime-info>
