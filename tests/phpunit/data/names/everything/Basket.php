<?php

namespace Orchard\Everything;

class Basket
{
}
