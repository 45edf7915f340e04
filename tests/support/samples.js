/** A test class around some members. */
export const testClass = (members, name = 'CartTest') =>
  `<?php\n\nuse PHPUnit\\Framework\\TestCase;\n\nclass ${name} extends TestCase\n{\n${members}\n}\n`;

/** One annotated test, before and after its migration. */
export const annotated = (name) =>
  testClass(
    '    /** @expectedException \\LogicException */\n    public function testPay()\n    {\n        pay();\n    }',
    name,
  );

export const migrated = (name) =>
  testClass(
    '    public function testPay()\n    {\n        $this->expectException(\\LogicException::class);\n\n        pay();\n    }',
    name,
  );
