/** An extension that uses each kind of code that release 0.1.0 generates, and of item that it stores. */
@NullMarked
package com.example.tea;

import org.jspecify.annotations.NullMarked;
