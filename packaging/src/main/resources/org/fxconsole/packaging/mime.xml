<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ipynb+json">
    <comment>Jupyter notebook</comment>
    <sub-class-of type="application/json"/>
    <glob pattern="*.ipynb"/>
  </mime-type>
</mime-info>
