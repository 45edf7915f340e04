<?php

namespace Bakery;

interface Tool
{
}
