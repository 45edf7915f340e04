<?php

namespace Shop;

interface Drawer
{
}

interface Till
{
    public function price(): float;
    public function items(): int;
    public function note(): ?string;
    public function opened(): \DateTimeInterface;
    public function drawer(): Drawer;
    public function flush(): void;
    public function priceOf($fruit, $unit = 'kg');
    public function next();
}
