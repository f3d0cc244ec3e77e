/** The dashboard in a WAR: once from {@code web.xml}, and once from code. */
@NullMarked
package com.example.war;

import org.jspecify.annotations.NullMarked;
