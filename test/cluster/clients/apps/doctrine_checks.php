<?php
// Runs inside the manual's Doctrine project. The manual's blocks replace the comments in capitals.

use App\Entity\Book;
use App\Gtin13;
use Doctrine\ORM\{Configuration, EntityManager, Mapping\Driver\AttributeDriver, Tools\SchemaTool};

require_once 'Doctrine/ORM/autoload.php';

// REGISTER
$configuration = new Configuration();
$configuration->setMetadataDriverImpl(new AttributeDriver(['app/Entity']));
if (PHP_VERSION_ID >= 80400 && method_exists($configuration, 'enableNativeLazyObjects')) {
    $configuration->enableNativeLazyObjects(true);
} else {
    $configuration->setProxyDir('proxies');
    $configuration->setProxyNamespace('Proxies');
}
$parameters = ['driver' => 'pdo_pgsql', 'user' => 'postgres', 'dbname' => getenv('PGDATABASE')];
$connection = Doctrine\DBAL\DriverManager::getConnection($parameters, $configuration);
$entityManager = new EntityManager($connection, $configuration);
// EXTENSION

$tool = new SchemaTool($entityManager);
$classes = $entityManager->getMetadataFactory()->getAllMetadata();
$tool->createSchema($classes);
same([], $tool->getUpdateSchemaSql($classes));
same(['DROP TABLE books'], $tool->getDropDatabaseSQL());
same(App\Gtin13Type::class, get_class($connection->createSchemaManager()->listTableColumns('books')['isbn']->getType()));

$written = new Book('0-393-04002-X');
$games = new Book(GAMES);
[$written->ebook, $games->ebook] = [GAMES . '!', ' '];
array_map($entityManager->persist(...), [$written, $games, new Book('0 36000 29145 2')]);
$entityManager->flush();
same([[UPC, null], [NORTON, GAMES . '!'], [GAMES, null]], $connection->fetchAllNumeric('TABLE books ORDER BY isbn'));

foreach (SPELLINGS as $text) {
    same($written, $entityManager->find(Book::class, $text));
    same([$written], $entityManager->getRepository(Book::class)->findBy(['isbn' => [$text]]));
}
foreach (TYPOS as $text) {
    throws(InvalidArgumentException::class, fn () => new Book($text));
    throws(InvalidArgumentException::class, fn () => $entityManager->find(Book::class, $text));
}
foreach ([['0-393-04002-X', $written], ['SKU-1', null], ['', null]] as [$typed, $expected]) {
    // QUERIES
    same([$expected, [$written]], [$book, $norton]);
}
$games->ebook = 'SKU-1';
throws(InvalidArgumentException::class, $entityManager->flush(...));

echo "all checks passed\n";
