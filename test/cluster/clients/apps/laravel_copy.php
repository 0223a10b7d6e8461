<?php
// A model that refers to the manual's Book.

namespace App\Models;

class Copy extends \Illuminate\Database\Eloquent\Model
{
    public $timestamps = false;
    protected $fillable = ['book_isbn'];
    protected $casts = ['book_isbn' => \App\Gtin13Cast::class];

    public function book()
    {
        return $this->belongsTo(Book::class);
    }
}
