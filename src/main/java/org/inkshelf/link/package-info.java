/** The serial protocol, over any byte stream. */
package org.inkshelf.link;
