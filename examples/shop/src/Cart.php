<?php

namespace Shop;

class Cart
{
    private $items = [];

    public function add(string $name, int $cents): void
    {
        if ($cents < 0) {
            throw new \InvalidArgumentException("The price of $name is negative.", 422);
        }
        $this->items[$name] = $cents;
    }

    public function items(): array
    {
        return $this->items;
    }

    public function total(): int
    {
        return array_sum($this->items);
    }

    public function receipt(): string
    {
        return sprintf('Total: %.2f', $this->total() / 100);
    }

    public function checkout(Bank $bank): void
    {
        if (!$this->items) {
            throw new \LogicException('The cart is empty.');
        }
        if (!$bank->charge($this->total())) {
            throw new \RuntimeException('The card was declined.');
        }
    }
}
