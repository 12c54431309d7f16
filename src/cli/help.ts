export const HELP = `Usage:
  human-task-form preview <file> [payload] Open the form in a browser, and reload it on a change
  human-task-form preview <url>            Open a user's tasks on an Oracle or Camunda 7 server
  human-task-form check <file> [payload]   List the form's items, their widgets and any faults
  human-task-form types <file>             Write TypeScript that checks the paths in rules
  human-task-form doctor <url>             Try an Oracle or Camunda 7 server, by reading alone

<file> is an XML Schema, an Oracle .task file or a .json task definition.
[payload] is an XML file. check also takes - for standard input.

preview and check also take a .bpmn model, a .form or an embedded .html form. [payload] is then
JSON, as the engine's /variables gives it. check says for each task what will be shown.

Options of preview:
  --no-open            Only print the address
  --port <number>      The port on 127.0.0.1. The default is any that is free
  --locale <tag>       The form's language, such as de or pt-BR
  --rules <file>       Apply a set of rules in JSON
  --outcomes <A,B>     The buttons for a schema, which names none. The default is SUBMIT
  --user <name>        Whose tasks to show, and who the rules take the person to be
  --roles <a,b>        That user's roles, for the rules
  --write              Let the page change tasks on the engine. Without it, it only reads

With a URL, preview signs in as doctor does, and takes its --files, --map, --engine and --timeout.

Options of check and types, and of preview with a file:
  --root <element>     The root element, as name or {namespace}name
  --root-type <type>   The root's type, for a schema that declares no element for it
  --schema <file>      One more schema file, for an import that gives no location
  --map <from>=<to>    Read locations that start with <from> at <to>: oramds:/apps/=mds/apps/
  --fetch <url>        Allow downloads from under this URL. Without it, nothing is fetched

Options of check:
  --all                With a payload, also list the items that it could be given
  --rules <file>       Apply and check a set of rules in JSON
  --outcome <name>     Check the payload as for this outcome

Options of types:
  -o, --out <file>     Write to this file, not to standard output
  --name <Name>        What to call the payload in the exports

Options of doctor:
  --user <name>        Whose tasks to try. The account acts on their behalf
  --task <id>          Open this task, in place of some from the inbox
  --sample <count>     How many tasks of the inbox to open. The default is 10
  --files <folder>     Your JDeveloper projects, or the application with the app: forms
  --map <from>=<to>    Read locations that start with <from> at <to> in that folder
  --outsider <name>    Oracle: a user who must not be able to read those tasks
  --engine <name>      oracle or camunda, where doctor cannot tell
  --timeout <seconds>  For each request. The default is 30
  --details            Also print ids, names and the server's messages, to standard error

doctor signs in with HUMAN_TASK_FORM_LOGIN and HUMAN_TASK_FORM_PASSWORD from the environment.
Camunda also takes a bearer token in HUMAN_TASK_FORM_TOKEN, and Oracle HUMAN_TASK_FORM_REALM.

Options of all commands:
  --json               Print JSON, for errors too. Not for preview
  -h, --help
  -v, --version

--schema, --map, --fetch, --rules and --task may be repeated.

Exit codes:
  0  No faults
  1  check or doctor found faults
  2  The command line is wrong
  3  A file cannot be read, understood or written, or the engine cannot be reached or signed in to
  4  The program itself failed
`;
