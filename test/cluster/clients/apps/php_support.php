<?php
// What Composer and PHPUnit would give the manual's PHP projects.

const NORTON = PADDING . '9780393040029';
const GAMES = PADDING . '9780439023481';
const UPC = PADDING . '0036000291452';
const SPELLINGS = [NORTON, '978-0-393-04002-9', '0-393-04002-x', ' 039304002X ', 9780393040029];
const TYPOS = ['9780393040020', '0393040021', 'SKU-1', '978', "' OR ''='", "\xff"];

spl_autoload_register(function ($class) {
    $file = preg_replace('~^App/~', 'app/', strtr($class, '\\', '/')) . '.php';
    if (str_starts_with($class, 'App\\') && is_file($file)) require $file;
});

function same($expected, $actual)
{
    if ($expected !== $actual) {
        throw new LogicException('expected ' . var_export($expected, true) . ', got ' . var_export($actual, true));
    }
}

function throws(string $class, callable $action)
{
    try {
        $action();
    } catch (Throwable $error) {
        if ($error instanceof $class) return;
        throw $error;
    }
    throw new LogicException("expected $class");
}
