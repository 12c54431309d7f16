/** What is said of an engine's own form where it cannot be translated whole. */
export const forms = {
  notice_formScripted:
    'The form of this task, “{form}”, runs a script, so the task cannot be completed here.',
  notice_variableNotShown: '“{name}” ({type}) cannot be shown here. It stays as it is.',
  notice_variableNeeded:
    'The next step of the process reads “{name}”, which cannot be entered here.',
  notice_defaultUnknown: 'If “{name}” is left blank, the process fills it in: {source}',
  notice_fieldWithoutOptions: '“{name}” cannot be filled in, because the form gives it no options.',
  notice_fieldLocked: '“{name}” is read-only, because this cannot be worked out here: {source}',
  notice_settingIgnored: 'This setting of “{name}” has no effect here: {source}',
  notice_partNotShown: 'This part of the form cannot be shown here: {name}',
};
