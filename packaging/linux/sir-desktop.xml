<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-sir-desktop-project">
    <comment>SIR Desktop project</comment>
    <comment xml:lang="uk">Проєкт SIR Desktop</comment>
    <sub-class-of type="application/zip"/>
    <icon name="sir-desktop"/>
    <glob pattern="*.sirproj"/>
  </mime-type>
</mime-info>
