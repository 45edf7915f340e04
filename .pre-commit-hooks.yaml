- id: testshift-lint
  name: testshift lint
  description: Finds tests that rely on annotations, cannot fail, or break on the target PHPUnit.
  entry: testshift lint
  language: node
  files: '(\.(php|[cm]?[jt]s|[jt]sx)|(^|/)phpunit(\.xml|\.xml\.dist|\.dist\.xml))$'
  exclude: "(^|/)(vendor|node_modules)/"
  require_serial: true

- id: testshift-migrate
  name: testshift migrate
  description: Rewrites annotations and removed PHPUnit calls.
  entry: testshift migrate
  language: node
  files: '\.(php|[cm]?[jt]s|[jt]sx)$'
  exclude: "(^|/)(vendor|node_modules)/"
  require_serial: true
