<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-pinbench-workspace">
    <comment>Pinbench workspace</comment>
    <comment xml:lang="de">Pinbench-Arbeitsbereich</comment>
    <comment xml:lang="fr">espace de travail Pinbench</comment>
    <sub-class-of type="application/json"/>
    <icon name="pinbench"/>
    <glob pattern="*.pinbench"/>
  </mime-type>
</mime-info>
