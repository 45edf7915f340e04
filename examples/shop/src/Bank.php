<?php

namespace Shop;

interface Bank
{
    public function charge(int $cents): bool;
}
