export const HELP = `Usage:
  human-task-form check <file> [payload]   List the form's items, their widgets and any faults
  human-task-form types <file>             Write TypeScript that checks the paths in rules

<file> is an XML Schema, an Oracle .task file or a .json task definition.
[payload] is an XML file, or - for standard input.

check also takes a .bpmn model, a .form or an embedded .html form, and says for each task what
will be shown and what will not. [payload] is then JSON, as the engine's /variables gives it.

Options:
  --root <element>     The root element, as name or {namespace}name
  --root-type <type>   The root's type, for a schema that declares no element for it
  --schema <file>      One more schema file, for an import that gives no location
  --map <from>=<to>    Read locations that start with <from> at <to>: oramds:/apps/=mds/apps/
  --fetch <url>        Allow downloads from under this URL. Without it, nothing is fetched
  --json               Print JSON, for errors too
  -h, --help
  -v, --version

Options of check:
  --all                With a payload, also list the items that it could be given
  --rules <file>       Apply and check a set of rules in JSON
  --outcome <name>     Check the payload as for this outcome

Options of types:
  -o, --out <file>     Write to this file, not to standard output
  --name <Name>        What to call the payload in the exports

--schema, --map, --fetch and --rules may be repeated.

Exit codes:
  0  No faults
  1  check found faults
  2  The command line is wrong
  3  A file cannot be read, understood or written
  4  The program itself failed
`;
