package dev.rbc.spark;

import dev.rbc.faults.Fault;
import dev.rbc.faults.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.Serializable;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value, or the refusal of its input, as bytes. Everything that rbc gives Spark to carry is packed, because Kryo, which
 * many clusters are set to use, cannot copy records. A refusal travels as a result so that Spark does not retry it.
 */
final class Packed<T> implements Serializable {
    private static final long serialVersionUID = 1;

    private final byte[] bytes;
    private transient @Nullable T shared;

    private Packed(Object content) {
        ByteArrayOutputStream buffer = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
            out.writeObject(content);
        } catch (IOException e) {
            throw new IllegalArgumentException("what runs on Spark must be serializable, but found " + e, e);
        }
        bytes = buffer.toByteArray();
    }

    static <T> Packed<T> of(T value) {
        return new Packed<>(value);
    }

    static <T> Packed<T> refusal(List<Fault> faults) {
        return new Packed<>(new InvalidInputException(faults));
    }

    static <T> Packed<T> attempt(Supplier<T> work) {
        try {
            return of(work.get());
        } catch (InvalidInputException refusal) {
            return refusal(refusal.faults());
        }
    }

    /** A new copy of the value; or throws the refusal. */
    @SuppressWarnings("unchecked") // Only a T or a refusal is ever packed.
    T unpack() {
        try (ObjectInputStream in = new JobObjects(bytes)) {
            Object content = in.readObject();
            if (content instanceof InvalidInputException refusal) {
                throw refusal;
            }
            return (T) content;
        } catch (IOException | ClassNotFoundException e) {
            throw new IllegalStateException("the driver and the executors must have the same jars, but found " + e, e);
        }
    }

    /** One copy for all the tasks of an executor that read this from a broadcast. */
    synchronized T shared() {
        if (shared == null) {
            shared = unpack();
        }
        return shared;
    }

    /** Also finds a user's own model when rbc is among Spark's jars and the model is in the job's. */
    private static final class JobObjects extends ObjectInputStream {
        JobObjects(byte[] bytes) throws IOException {
            super(new ByteArrayInputStream(bytes));
        }

        @Override
        protected Class<?> resolveClass(ObjectStreamClass type) throws IOException, ClassNotFoundException {
            try {
                return Class.forName(
                        type.getName(), false, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                return super.resolveClass(type);
            }
        }
    }
}
