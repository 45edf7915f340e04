<?php

class CartTest extends Kit\StoreCase
{
}
