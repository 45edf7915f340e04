<?php

use PHPUnit\Framework\TestCase;

abstract class RootCase extends TestCase
{
    protected $root;

    public function __construct($name = null, array $data = [], $dataName = '')
    {
        parent::__construct($name, $data, $dataName);
        $this->root = '/root';
    }
}

class PathTest extends RootCase
{
    private $folder;
    private $file;

    public function __construct($name = null, array $data = [], $dataName = '')
    {
        parent::__construct($name, $data, $dataName);
        $this->folder = $this->root . '/folder';
        $this->file = $name . '.txt';
    }

    public function folders()
    {
        return [[$this->folder]];
    }

    /**
     * @dataProvider folders
     */
    public function testFolder($folder)
    {
        $this->assertSame('/root/«folder¦other»', $folder);
        $this->assertSame('testFolder.txt', $this->file);
    }
}
